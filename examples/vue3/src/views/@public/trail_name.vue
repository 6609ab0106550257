<template>
  <ui-card :title="`Trail: ${$route.params.name}`">The file <code>trail_name.vue</code> gives this parameter.</ui-card>
</template>
