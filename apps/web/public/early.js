// Runs before the first paint, so that a dark page never flashes white.
{
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    const choice = localStorage.getItem('theme');
    document.documentElement.dataset.theme =
      choice === 'light' || choice === 'dark' ? choice : system.matches ? 'dark' : 'light';
  };
  apply();
  system.addEventListener('change', apply);
  addEventListener('storage', apply);
}

// While the app's code is on its way, fetch the typeface and load the browser's locale data. Either would otherwise
// hold up the first page with text in it.
document.fonts.load('1em "Inter Variable"').catch(() => undefined);
setTimeout(() => {
  new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' }).format(0);
  new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric', timeZone: 'UTC' }).format(0);
});
