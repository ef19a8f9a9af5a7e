import math

radius = 2.5
print("Area:", math.pi * radius ** 2, "Round:", round(2 * math.pi * radius, 3))
print(math.hypot(3, 4), math.floor(-2.5), math.ceil(2.1), math.sin(math.radians(30)))
print(math.log(100, 10), math.log2(8), math.sqrt(2), math.pow(2, 3), math.inf, math.e)
print(math.isclose(0.1 * 3, 0.3), 27 ** (1 / 3), math.degrees(math.atan2(1, 1)))
