import itertools
import random

random.seed(3)
deck = [rank + suit for suit, rank in itertools.product("♠♥♦♣", "A23456789TJQK")]
random.shuffle(deck)
print(deck[:5], len(deck))
print(random.sample(deck, 3), random.choice(deck), random.random(), random.uniform(1, 2))
print(random.choices(["win", "lose"], weights=[1, 3], k=5))
