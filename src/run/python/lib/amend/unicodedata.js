// A name can be given in small letters.
//-             name + ";(.*)$", "m")
//+             name + ";(.*)$", "mi")
