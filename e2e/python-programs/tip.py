# Typed: 53.50 | 15 | 4
bill = float(input("Bill: $"))
percent = int(input("Tip: "))
people = int(input("People: "))
total = bill * (1 + percent / 100)
print("Total:", round(total, 2), "Each: ${:.2f}".format(total / people))
print(round(2.5), round(3.5), round(2.675, 2), round(1234.567, -2), round(0.125, 2))
