<!-- The icon for choosing a language, for someone who cannot read the page. -->
<svg viewBox="0 0 20 20" aria-hidden="true">
  <circle cx="10" cy="10" r="8.5" />
  <ellipse cx="10" cy="10" rx="3.75" ry="8.5" />
  <path d="M2 7h16M2 13h16" />
</svg>

<style>
  svg {
    flex: none;
    width: 1.1em;
    height: 1.1em;
    margin-inline-end: 0.3em;
    vertical-align: -0.2em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
  }
</style>
