// Brython's leave a large float, or an infinite one, as it is.
//-         return Math.floor(float_check(x))
//+         return _b_.int.$factory($B.fast_float(Math.floor(float_check(x)) + 0))
