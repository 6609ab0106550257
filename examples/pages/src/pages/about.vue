<route>
{ path: '/about-us', meta: { title: 'About us' } }
</route>

<template>
  <h1>About us</h1>
  <p class="card">A route block gives this page its address and its title.</p>
</template>
