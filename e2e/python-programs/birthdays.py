from datetime import date, datetime, timedelta

born = date(2012, 2, 29)
today = date(2024, 9, 1)
print((today - born).days, born.strftime("%A %d %B %Y"), today + timedelta(weeks=3))
party = datetime.strptime("2025-03-01 15:30", "%Y-%m-%d %H:%M")
print(party, party.isoformat(), f"{party:%I:%M %p}", repr(born), timedelta(seconds=4000))
print(datetime.now().year >= 2024)
