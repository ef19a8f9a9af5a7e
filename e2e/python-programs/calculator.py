# Typed: 8 / 2 | 1 / 0 | 2 ^ 3 | two + 2 | 5
import operator

operations = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
for _ in range(5):
    try:
        left, sign, right = input("Sum: ").split()
        result = operations[sign](float(left), float(right))
    except ZeroDivisionError as error:
        print("Oops:", error)
    except (KeyError, ValueError) as error:
        print(type(error).__name__, error)
    else:
        print(result)
    finally:
        print("--")
