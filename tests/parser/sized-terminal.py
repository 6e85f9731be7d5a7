"""Runs a command with one stream on a pseudo-terminal and the other on a pipe, and prints both as JSON.

Usage: sized-terminal.py stdout|stderr columns command...
"""
import fcntl
import json
import os
import struct
import subprocess
import sys
import termios

stream, columns, *command = sys.argv[1:]
master, slave = os.openpty()
fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", 24, int(columns), 0, 0))
child = subprocess.Popen(command, **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, stream: slave})
os.close(slave)

screen = b""
try:
    while chunk := os.read(master, 4096):
        screen += chunk
except OSError:
    pass  # Linux reports the end of a terminal as an error.
piped = b"".join(filter(None, child.communicate()))
print(json.dumps({"screen": screen.decode().replace("\r\n", "\n"), "piped": piped.decode()}))
