<template>
  <h1>Routes beside their views</h1>
  <p>The menu comes from each feature's own route file. For these addresses, the server picks the page:</p>
  <ul class="card">
    <li><router-link to="/news/opening">An article</router-link></li>
    <li><router-link to="/spring">A campaign</router-link></li>
    <li><router-link to="/nowhere">Nothing</router-link></li>
  </ul>
</template>
