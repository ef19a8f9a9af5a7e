from collections import deque

maze = ["S.#..", ".##.#", "....E"]
paths = {(0, 0): []}
frontier = deque(paths)
while frontier:
    row, column = frontier.popleft()
    for name, (down, across) in {"U": (-1, 0), "D": (1, 0), "L": (0, -1), "R": (0, 1)}.items():
        place = (row + down, column + across)
        if 0 <= place[0] < 3 and 0 <= place[1] < 5 and place not in paths:
            if maze[place[0]][place[1]] != "#":
                paths[place] = paths[row, column] + [name]
                frontier.append(place)
print("".join(paths[2, 4]), list(paths))
