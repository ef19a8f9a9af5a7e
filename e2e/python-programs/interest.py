balance = 12500.0
for year in range(1, 6):
    balance *= 1.035
    print(f"Year {year:02d}: £{balance:12,.2f} {balance - 13500:+10,.1f} {balance:.3e} {balance:g}")
print(f"{-123456.789:,.2f} {0.5:.0f} {1.005:.2f} {1234567:_} {3.14159:.3} {year=}")
print("%5.1f%% %-6s| %05d" % (99.95, "ok", 42))
