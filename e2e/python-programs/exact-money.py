from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

price = Decimal("19.99") * 3 * Decimal("1.075")
print(price, price.quantize(Decimal("0.01"), rounding=ROUND_HALF_UP), Decimal(1) / 7)
print(Fraction(1, 3) + Fraction(1, 6), Fraction("0.75"), float(Fraction(7, 8)), repr(Fraction(4, 6)))
