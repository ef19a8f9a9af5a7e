# Typed: rock | PAPER | lizard | scissors | quit
import random

random.seed(1)
beats = {"rock": "scissors", "paper": "rock", "scissors": "paper"}
score = {"you": 0, "me": 0}
while (move := input("> ").lower()) != "quit":
    if move not in beats:
        print(f"{move!r} is not one of {list(beats.keys())}")
        continue
    mine = random.choice(list(beats))
    if beats[move] == mine:
        score["you"] += 1
    elif move != mine:
        score["me"] += 1
    print(mine, score)
