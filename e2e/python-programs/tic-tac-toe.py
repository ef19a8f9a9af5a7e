# Typed: 1 1 | 0 0 | 0 2 | 1 1 | 2 2 | 2 0
board = [[" "] * 3 for _ in range(3)]


def won(mark):
    lines = board + [list(column) for column in zip(*board)]
    lines += [[board[i][i] for i in range(3)], [board[i][2 - i] for i in range(3)]]
    return any(all(cell == mark for cell in line) for line in lines)


player = "X"
while True:
    row, column = map(int, input(f"{player}: ").split())
    if board[row][column] != " ":
        print("Taken")
        continue
    board[row][column] = player
    print("\n-+-+-\n".join("|".join(line) for line in board))
    if won(player):
        print(player, "wins")
        break
    player = "O" if player == "X" else "X"
