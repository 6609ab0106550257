import { reactive } from 'vue'

export const session = reactive({ connected: false })
