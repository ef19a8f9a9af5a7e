import calendar

print(calendar.month(2024, 2))
print([year for year in range(1896, 1913) if calendar.isleap(year)], calendar.day_name[0])
