<template>
  <h1>Products</h1>
  <p class="card">This route lives in <code>features/shop/routes.js</code>.</p>
</template>
