import { reactive } from 'vue'

export const session = reactive({ user: undefined })
