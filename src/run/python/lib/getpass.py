def getpass(prompt="Password: ", stream=None):
    return input(prompt)


def getuser():
    return "learner"
