moves = 0


def move(discs, source="A", target="C", spare="B"):
    global moves
    if discs:
        move(discs - 1, source, spare, target)
        moves += 1
        print("Disc %d: %s -> %s" % (discs, source, target))
        move(discs - 1, spare, target=target, spare=source)


move(3)
print(moves, "moves")
