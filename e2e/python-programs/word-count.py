import re
from collections import defaultdict

text = """It was the best of times, it was the worst of times;
it was the age of wisdom."""
counts = defaultdict(int)
for word in re.findall(r"[a-z]+", text.lower()):
    counts[word] += 1
for word, count in sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))[:5]:
    print(word.ljust(8, "."), count)
print(counts)
