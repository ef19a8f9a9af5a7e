class InsufficientFunds(Exception):
    def __init__(self, balance, amount):
        super().__init__(f"cannot take {amount} from {balance}")
        self.short = amount - balance


class Account:
    opened = 0

    def __init__(self, owner, balance=0):
        self.owner = owner
        self.__balance = balance
        Account.opened += 1

    @property
    def balance(self):
        return self.__balance

    def withdraw(self, amount):
        if amount > self.__balance:
            raise InsufficientFunds(self.__balance, amount)
        self.__balance -= amount


account = Account("Ann", 50)
try:
    account.withdraw(20)
    account.withdraw(45.5)
except InsufficientFunds as error:
    print(error, error.short, repr(error))
print(account.balance, Account.opened, vars(account))
