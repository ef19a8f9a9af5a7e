print(f"{'C':>6} | {'F':>7} | {'K':>7}")
print("-" * 26)
for celsius in range(-40, 101, 20):
    print(f"{celsius:>6} | {celsius * 9 / 5 + 32:>7.1f} | {celsius + 273.15:7.1f}")
