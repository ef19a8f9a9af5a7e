// A large seed is split into words of 32 bits.
//-         var int32_1 = 2n ** 32n - 1n
//+         var int32_1 = 2n ** 32n
