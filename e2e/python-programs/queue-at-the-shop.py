import heapq
from collections import OrderedDict, deque, namedtuple

Customer = namedtuple("Customer", "name items")
line = deque([Customer("Ann", 3), Customer("Bo", 1)], maxlen=3)
line.append(Customer("Cy", 2))
line.rotate(1)
print(line.popleft(), line, line[0]._asdict())
jobs = []
for job in [(2, "sweep"), (1, "open"), (3, "close")]:
    heapq.heappush(jobs, job)
print([heapq.heappop(jobs)[1] for _ in range(3)], list(OrderedDict(a=1, b=2).items()))
