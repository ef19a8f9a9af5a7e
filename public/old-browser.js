// Written for any browser, since an old one may not even be able to read the app's own script.
(function () {
  function hasLookbehind() {
    try {
      return new RegExp('(?<=a)b').test('ab');
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- an old browser needs the name
    } catch (error) {
      return false;
    }
  }

  // These came with Safari 16.4, Firefox 115 and Chrome 111, in that order.
  if (hasLookbehind() && [].toSorted && CSS.supports('color', 'color-mix(in srgb, red, red)'))
    return;

  var message = document.createElement('main');
  message.id = 'old-browser';
  message.style.cssText = 'max-width: 36em; margin: 3em auto; padding: 0 1em';
  message.innerHTML =
    '<h1>This browser is too old for Treering</h1>' +
    '<p role="alert">Update it, or open this page in another one. Treering needs at least ' +
    'Safari 16.4 (iOS or iPadOS 16.4), Chrome or Edge 111, or Firefox 115.</p>';
  document.body.appendChild(message);
})();
