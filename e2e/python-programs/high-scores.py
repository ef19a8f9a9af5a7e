import json
import os

scores = {"best": [{"name": "Zoë", "points": 120, "time": 2.0}], "muted": False, "last": None}
print(os.path.exists("scores.json"))
with open("scores.json", "w") as file:
    json.dump(scores, file, indent=2)
with open("scores.json") as file:
    print(file.read())
with open("scores.json") as file:
    print(json.load(file), json.dumps([1, 2.5, (3,)], sort_keys=True))
try:
    json.loads("{broken")
except json.JSONDecodeError:
    print("Not JSON")
