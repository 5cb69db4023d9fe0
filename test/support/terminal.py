"""Runs a command on a terminal, and prints what appeared on it.

Standard input has JSON: pairs of text to wait for, and keys to type then.
"""
import json
import os
import pty
import select
import sys
import time

PATIENCE = 120

dialogue = json.load(sys.stdin)
child, terminal = pty.fork()
if child == 0:
    os.execvp(sys.argv[1], sys.argv[1:])

screen = b""
seen = 0
while select.select([terminal], [], [], PATIENCE)[0]:
    try:
        more = os.read(terminal, 65536)
    except OSError:
        more = b""
    if not more:
        break
    screen += more
    while dialogue and dialogue[0][0].encode() in screen[seen:]:
        awaited, keys = (text.encode() for text in dialogue.pop(0))
        seen = screen.index(awaited, seen) + len(awaited)
        os.write(terminal, keys)
        if keys == b"\t":
            # A Tab that is read together with other keys counts as pasted text.
            time.sleep(0.5)

sys.stdout.buffer.write(screen)
if dialogue:
    sys.exit(f"{dialogue[0][0]!r} never appeared")
sys.exit(1 if os.waitpid(child, 0)[1] else 0)
