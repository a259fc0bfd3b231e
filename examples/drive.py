#!/usr/bin/env python3
"""Asks one long-lived `schubert` process many questions, from Python or Sage.

usage: drive.py [PROGRAM]
"""
import itertools
import json
import subprocess
import sys


class Schubert:
    def __init__(self, program="schubert"):
        self.process = subprocess.Popen(
            [program, "decide", "--input", "-", "--format", "json"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.stdin.close()
        self.process.wait()

    def decide(self, *factors, **keys):
        """The answer as a dict. Sage's permutations and integers can be passed as they are."""
        problem = {"factors": factors, **keys}
        print(json.dumps(problem, default=lambda x: list(x) if hasattr(x, "__iter__") else int(x)), file=self.process.stdin, flush=True)
        answer = json.loads(self.process.stdout.readline())
        if "error" in answer:
            raise ValueError(answer["error"])
        return answer


if __name__ == "__main__":
    with Schubert(*sys.argv[1:]) as schubert:
        # The support of one product. Each question waits for the answer before it.
        for w in itertools.permutations([1, 2, 3, 4]):
            if schubert.decide([2, 1, 4, 3], [1, 3, 2, 4], target=w)["verdict"] == "positive":
                print(*w, sep="")
