import time

start = time.time()
for n in range(3, 0, -1):
    minutes, seconds = divmod(n, 60)
    print(f"{minutes:02}:{seconds:02}", end=" ", flush=True)
    time.sleep(0.05)
print("Lift off!", time.time() - start >= 0.14)
