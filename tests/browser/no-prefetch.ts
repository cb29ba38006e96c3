/** For tests that follow no links. Fetching each link's page ahead only slows them. */
export async function stopPrefetching({ page }) {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.setBlockedURLs', { urls: ['*_rsc=*'] });
}
