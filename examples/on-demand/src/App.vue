<template>
  <header>
    <strong>On demand</strong>
    <nav>
      <router-link to="/">Shop</router-link>
      <router-link to="/sales">Sales</router-link>
    </nav>
  </header>
  <main><router-view /></main>
</template>
