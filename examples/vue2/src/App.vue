<template>
  <div>
    <header>
      <strong>Trailhead</strong>
      <nav>
        <router-link to="/">Home</router-link>
        <router-link to="/trail/ridge">A trail</router-link>
        <router-link to="/account">Account</router-link>
      </nav>
    </header>
    <main><router-view /></main>
  </div>
</template>
