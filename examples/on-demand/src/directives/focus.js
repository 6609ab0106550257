export default { mounted: (element) => element.focus() }
