// These would count an emoji as two characters, where the rest of the module counts one.
//-     if (typeof s == 'string') {
//+     if (false) {
// A key such as "10" keeps its place.
//-                 $B.str_dict_set(rval, key, val)
//+                 _b_.dict.$setitem(rval, key, val)
//-                 rval.push([key, val])
//+                 rval.push($B.fast_tuple([key, val]))
// Brython's breaks down on a control character.
//-         return escape_unicode(_b_.str.$to_string(pystr))
//+         return $B.String(JSON.stringify(String(_b_.str.$to_string(pystr))))
// It lacks this function.
//-         keystr = _encoded_const(key)
//+         keystr = key === _b_.None ? 'null' : String(key)
