import random
from collections import Counter

random.seed(7)
rolls = Counter(random.randint(1, 6) + random.randint(1, 6) for _ in range(300))
for total in sorted(rolls):
    print(f"{total:2} {'#' * (rolls[total] // 2):<30} {rolls[total] / 300:.1%}")
print(rolls.most_common(2))
