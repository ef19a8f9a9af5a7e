# Typed: 4 | 8.5 | 15
import sys

numbers = [float(line) for line in sys.stdin]
sys.stdout.write(f"{len(numbers)} numbers, total {sum(numbers)}\n")
print("mean", sum(numbers) / len(numbers), "spread", max(numbers) - min(numbers))
print([int(n) if n.is_integer() else n for n in numbers], eval("2 * (3 + 4)"))
