<template>
  <ui-card title="Please sign in"><button @click="signIn">Sign in</button></ui-card>
</template>

<script>
import { session } from '../../session'

export default {
  methods: {
    signIn() {
      session.connected = true
      this.$router.push(this.$route.query.next || '/')
    },
  },
}
</script>
