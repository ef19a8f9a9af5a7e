// These would count an emoji as two characters, where the rest of the module counts one.
//-     if (typeof s == 'string') {
//+     if (false) {
