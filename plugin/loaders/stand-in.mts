// The module for every route block, whose text is in the route table already. Virtual modules resolve to it too.
export default undefined
