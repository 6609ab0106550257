<template>
  <h1>File-based pages</h1>
  <p class="card">Add, rename or delete a file in <code>src/pages</code>. The counter above keeps its value.</p>
</template>
