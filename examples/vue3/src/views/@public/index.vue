<template>
  <h1>Folders in, routes out</h1>
  <p>Add a file to <code>src/views</code> while the server runs, and it shows up below.</p>
  <ui-card title="Generated routes">
    <table>
      <tbody>
        <tr v-for="route in $router.options.routes" :key="route.path">
          <td>
            <code>{{ route.path }}</code>
          </td>
          <td><ui-badge v-if="route.meta.connected">sign-in needed</ui-badge></td>
        </tr>
      </tbody>
    </table>
  </ui-card>
  <ui-card title="Global components, on demand">
    <p>
      This card is <code>components/ui/card.vue</code>, used as <code>&lt;ui-card&gt;</code> with no import. The chart
      is global too, but no template names it. So the browser fetches it only when you press the button.
    </p>
    <component :is="chosen" v-if="chosen" />
    <button v-else @click="chosen = 'trail-elevation-chart'">Show the chart</button>
  </ui-card>
</template>

<script setup>
import { ref } from 'vue'

const chosen = ref('')
</script>
