import { beforeAll, expect, test } from "vitest";
import { example } from "./bundle.js";

let run;
beforeAll(() => {
  run = example("docker-run");
});

test.each([
  ["hello-world", { image: "hello-world", command: [], restart: "no", resources: { shmSize: 67_108_864 } }],
  ["-it --rm ubuntu bash -lc 'ls -la'", { interactive: true, tty: true, rm: true, command: ["bash", "-lc", "ls -la"] }],
  ["alpine --help", { image: "alpine", command: ["--help"] }],
  [
    "-dp 8080:80 -p 127.0.0.1::53/udp --name web --restart on-failure:3 nginx",
    {
      detach: true,
      name: "web",
      network: {
        publish: [
          { host: 8080, container: 80 },
          { ip: "127.0.0.1", container: 53, protocol: "udp" },
        ],
      },
    },
  ],
  [
    "-e POSTGRES_PASSWORD=a=b -e TERM -v data:/var/lib/postgresql:ro postgres -c fsync=off",
    {
      env: [{ value: "a=b" }, { name: "TERM", value: "xterm" }],
      volume: [{ source: "data", readOnly: true }],
      command: ["-c", "fsync=off"],
    },
  ],
  [
    "-m 512m --memory-swap=1g --cpus 1.5 --pids-limit -1 x",
    { resources: { memory: 536_870_912, cpus: 1.5, pidsLimit: -1 } },
  ],
  [
    "--net=host -h box --add-host db:fe80::1 -P x",
    { network: { network: "host", hostname: "box", addHost: { db: "fe80::1" }, publishAll: true } },
  ],
  [
    "--cap-drop ALL --cap-add NET_ADMIN -u 1000:1000 --read-only x",
    { security: { capDrop: ["ALL"], user: "1000:1000", readOnly: true } },
  ],
  ["--health-cmd 'curl -f localhost' --health-interval=1m30s x", { healthCheck: { interval: 90_000, retries: 3 } }],
  [
    "--entrypoint '' --ulimit nofile=1024:2048 -l a=1 -w /a -w /b x",
    { entrypoint: "", label: { a: "1" }, workdir: "/b" },
  ],
])("docker run %s", (line, expected) => {
  const { stdout, stderr } = run(line, { TERM: "xterm" });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toMatchObject(expected);
});

test.each([
  ["-it", "<image> is required"],
  ["--rm --restart always x", "--restart cannot be used with --rm"],
  ["--memory-swap 1g x", "--memory is required with --memory-swap"],
  ["-m 1k x", "invalid value '1k' for --memory: must be at least 6291456"],
  ["--health-retries 5 x", "--health-cmd is required"],
  ["--detatch x", "did you mean '--detach'?"],
])("docker run %s is refused", (line, message) => {
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
