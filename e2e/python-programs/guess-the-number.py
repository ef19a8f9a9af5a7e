# Typed: 50 | ninety | 90 | 82
import random

random.seed(42)
secret = random.randint(1, 100)
tries = 0
while True:
    try:
        guess = int(input("Guess: "))
    except:
        print("Numbers only!")
        continue
    tries += 1
    if guess == secret:
        print("Got it in %d tries" % tries)
        break
    print("Too low" if guess < secret else "Too high")
