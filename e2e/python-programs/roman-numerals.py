from typing import Optional

VALUES: list[tuple[int, str]] = [(1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C")]
VALUES += [(90, "XC"), (50, "L"), (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")]


def roman(number: int) -> Optional[str]:
    if number < 1:
        return None
    result = ""
    for value, letters in VALUES:
        times, number = divmod(number, value)
        result += letters * times
    return result


assert roman(4) == "IV", "four is wrong"
print({year: roman(year) for year in (1994, 2025, 0)})
