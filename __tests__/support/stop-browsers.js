module.exports = () => Promise.all((globalThis.browsers ?? []).map((browser) => browser.close()))
