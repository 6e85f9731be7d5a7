"""Runs a command on a pseudo-terminal, and prints a JSON account of it.

Usage: pseudo-terminal.py '[["text to wait for", "keys to type"], ...]' command...
"""
import fcntl
import json
import os
import select
import subprocess
import sys
import termios
import tty

PATIENCE = 60

master, slave = os.openpty()
settings = termios.tcgetattr(slave)
steps = json.loads(sys.argv[1])
# Keys that wait for nothing are typed ahead, before the program starts.
while steps and steps[0][0] == "":
    os.write(master, steps.pop(0)[1].encode())
child = subprocess.Popen(
    sys.argv[2:],
    stdin=slave,
    stdout=subprocess.PIPE,
    stderr=slave,
    start_new_session=True,
    preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
)
screen, stdout, seen = b"", b"", 0
while True:
    ready = select.select([master, child.stdout], [], [], PATIENCE)[0]
    if not ready:
        child.kill()
        break
    if master in ready:
        screen += os.read(master, 4096)
        if steps and steps[0][0].encode() in screen[seen:]:
            seen = len(screen)
            os.write(master, steps.pop(0)[1].encode())
        continue
    chunk = os.read(child.stdout.fileno(), 4096)
    if not chunk:
        break
    stdout += chunk
status = child.wait()
while select.select([master], [], [], 0)[0]:
    screen += os.read(master, 4096)
account = {
    "status": status,
    "screen": screen.decode().replace("\r\n", "\n"),
    "stdout": stdout.decode(),
    "isRestored": termios.tcgetattr(slave) == settings,
}
# What a shell would read next. Raw mode gives a line that has no end too.
tty.setraw(slave, termios.TCSANOW)
account["unread"] = os.read(slave, 4096).decode() if select.select([slave], [], [], 0.05)[0] else ""
print(json.dumps(account))
