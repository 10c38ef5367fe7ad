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
  // The browser would ask for the typeface only once there is text, and then lay the page out twice.
  document.fonts.load('1em "Inter Variable"').catch(() => undefined);
}
