<template>
  <h1>Help</h1>
  <p class="card">This route is the fragment <code>features/help/help.route</code>.</p>
</template>
