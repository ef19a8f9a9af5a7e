# Typed: look | go north | take old key | go up | quit
import sys

rooms = {"hall": {"north": "study"}, "study": {"south": "hall"}}
here, bag = "hall", []
while True:
    match input(f"[{here}] ").split():
        case ["go", way] if way in rooms[here]:
            here = rooms[here][way]
        case ["go", _]:
            print("You can't go that way.")
        case ["take", *words]:
            bag.append(" ".join(words))
        case ["quit"]:
            print("You leave with", bag)
            sys.exit()
        case other:
            print("Exits:", *rooms[here], other)
