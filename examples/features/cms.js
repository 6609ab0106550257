const PAGES = new Map([
  ['/news/opening', { page: 'Article', props: { title: 'We are open', text: 'The server chose this page type.' } }],
  ['/spring', { page: 'Campaign', props: { title: 'Spring sale', discount: 20 } }],
])

/** Stands in for a CMS: says which page type shows an address. */
module.exports = (request, response) => {
  response.json(PAGES.get(request.query.path) ?? null)
}
